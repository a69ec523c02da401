/* The app that terminal.c expects, with libtermkey. */
#include <stdio.h>
#include <termkey.h>

int main(void) {
  TermKey *termkey = termkey_new(0, TERMKEY_FLAG_UTF8);
  if (!termkey) return 1;
  long count = 0;
  puts("#0");
  TermKeyKey key;
  while (termkey_waitkey(termkey, &key) == TERMKEY_RES_KEY) {
    count++;
    if (key.type == TERMKEY_TYPE_UNICODE && key.code.codepoint == '!') printf("#%ld\n", count);
  }
  termkey_destroy(termkey);
  return 0;
}
