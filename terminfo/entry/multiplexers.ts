/** Whether a name is that of an entry for tmux or GNU screen, which stand between a program and the real terminal. */
export function isMultiplexerName(name: string): boolean {
  return /^(?:screen|tmux)/.test(name);
}
