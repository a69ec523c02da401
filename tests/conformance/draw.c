/* Draws with most of what curses has, so that its output can be read back by the entry. */

#include <curses.h>

int main(void) {
  const attr_t attributes[] = {A_BOLD, A_UNDERLINE, A_REVERSE, A_STANDOUT, A_BLINK, A_DIM, A_INVIS, A_ITALIC};
  initscr();
  cbreak();
  noecho();
  nonl();
  keypad(stdscr, TRUE);
  meta(stdscr, TRUE);
  idlok(stdscr, TRUE);
  scrollok(stdscr, TRUE);
  curs_set(0);
  if (has_colors()) {
    start_color();
    use_default_colors();
    for (int pair = 1; pair < 64; pair++) init_pair(pair, pair * 5 % COLORS, pair % 3 ? pair * 3 % COLORS : -1);
    if (can_change_color()) init_color(3, 1000, 500, 10);
  }
  box(stdscr, 0, 0);
  for (int i = 0; i < 64; i++) {
    attrset(attributes[i % 8] | attributes[i / 8] | COLOR_PAIR(i));
    mvprintw(1 + i % 20, 2 + i / 20 * 19, "face %d", i);
  }
  attrset(A_NORMAL);
  mvhline(22, 1, '=', 70);
  refresh();

  for (int step = 1; step <= 3; step++) {
    for (int row = 0; row < LINES; row++) mvprintw(row, 0, "row %d of step %d holds some text to move", row, step);
    refresh();
    move(4, 0);
    insdelln(step);
    refresh();
    insdelln(-step);
    refresh();
    setscrreg(3, 18);
    scrl(step);
    refresh();
    scrl(-step);
    setscrreg(0, LINES - 1);
    refresh();
    for (int i = 0; i < step * 2 - 1; i++) mvinsch(2, 3, '+');
    refresh();
    for (int i = 0; i < step * 2 - 1; i++) mvdelch(2, 3);
    refresh();
    mvhline(1, 2, ' ', 25);
    move(20, 10);
    clrtoeol();
    refresh();
    clrtobot();
    refresh();
  }
  mvaddch(LINES - 1, COLS - 2, '!');
  beep();
  curs_set(2);
  clear();
  refresh();
  endwin();
  return 0;
}
