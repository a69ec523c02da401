/* Deno gets its random bytes from ProcessPrng in bcryptprimitives.dll, a library that Wine 8 lacks. */

#include <windows.h>

/* The name under which advapi32.dll exports RtlGenRandom. */
BOOLEAN NTAPI SystemFunction036(PVOID buffer, ULONG length);

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE buffer, SIZE_T length) {
  return length <= MAXDWORD && SystemFunction036(buffer, (ULONG)length);
}
