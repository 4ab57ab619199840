export async function main(_distribution: string): Promise<void> {}
