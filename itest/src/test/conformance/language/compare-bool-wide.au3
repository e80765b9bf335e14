; Against a Bool, a number is ordered by its 32-bit value.
#include "check.au3"
Show("2147483650.0 >= True", 2147483650.0 >= True)
Show("2147483650 >= True", 2147483650 >= True)
Show("4294967298 > True", 4294967298 > True)
Show("4294967296 = True", 4294967296 = True)
Show("True < '3000000000'", True < "3000000000")
