use std::{env, fs, io};

fn count_words(text: &str) -> usize {
    text.split_whitespace().count()
}

fn main() -> io::Result<()> {
    for file in env::args().skip(1) {
        println!("{} {file}", count_words(&fs::read_to_string(&file)?));
    }
    Ok(())
}

#[test]
fn any_white_space_parts_words() {
    assert_eq!(count_words(" one\ttwo\n\nthree "), 3);
}
