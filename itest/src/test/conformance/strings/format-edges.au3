; Size prefixes, infinities and limits in StringFormat.
#include "check.au3"

Show('StringFormat("%lf|%ls|%hs|%Lf|%I64d|%lu|%hx|%hu|%S",1,2,3,4,5,6,-1,-1)', StringFormat("%lf|%ls|%hs|%Lf|%I64d|%lu|%hx|%hu|%S",1,2,3,4,5,6,-1,-1))
Show('StringFormat("%#s|%+s|%#d|%#.0e|%#.0o|%#.3g",1,2,3,4,0,100)', StringFormat("%#s|%+s|%#d|%#.0e|%#.0o|%#.3g",1,2,3,4,0,100))
Show('StringFormat("%08f|%+f|%E|%G|%.1f|%8.3e|%f",1/0,1/0,1/0,0/0,1/0,-1/0,Mod(1,0))', StringFormat("%08f|%+f|%E|%G|%.1f|%8.3e|%f",1/0,1/0,1/0,0/0,1/0,-1/0,Mod(1,0)))
Show('StringLen(StringFormat("%s",StringFormat("%40000s","a")&StringFormat("%40000s","a")))', StringLen(StringFormat("%s",StringFormat("%40000s","a")&StringFormat("%40000s","a"))))
Show('StringLen(StringFormat("%.600f",1))', StringLen(StringFormat("%.600f",1)))
Show('StringFormat("%5\n|%\n|%y\n|%.5.2f|%l|%5l%d",1)', StringFormat("%5\n|%\n|%y\n|%.5.2f|%l|%5l%d",1))
Show('StringFormat("%g %g %f",0,-0.0,Default)', StringFormat("%g %g %f",0,-0.0,Default))
; Last, because an overflow spoils AutoIt's next conversion.
Show('StringFormat("%d %d %x",3e9,"3000000000",1e30)', StringFormat("%d %d %x",3e9,"3000000000",1e30))
