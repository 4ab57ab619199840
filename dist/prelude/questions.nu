# Runs the programs that the runner can run again by itself. See `script/questions.ts`.

use channel.nu *
use observed.nu *
use top-level.nu 'quake is-as-started'

# The runner has the answer already where it kept the plan. Else it needs the answer, and not the
# program's files, which are therefore not observed.
export def "quake ask" [id: string, program: closure] {
  # There `fingerprint` can only be a record's key or a pattern.
  if $env.__quake.phase == 'run' { return (do $program).0 }
  let known = $"($env.__quake.scratch)/answer-($id).json"
  if ($known | path exists) { return (open $known) }
  send {kind: question}
  let deadline = (date now) + 5sec
  enter-run 0
  let answer = (do $program).0
  leave-run
  if ($answer | describe) == 'string' and (date now) < $deadline and (quake is-as-started) {
    send {kind: answer, id: $id, text: $answer}
  }
  $answer
}
