/** Made by scripts/thread-program.ts. */
declare module "virtual:thread-program" {
  /** The source text of a function that takes a thread's name, and runs that thread. */
  const threadProgram: string;
  export default threadProgram;
}
