#include <Color.au3>
#include <Math.au3>
#include <Misc.au3>
#include <String.au3>
#include "check.au3"

Reset()
Show("_StringBetween(a=b=c, =, =, 5)", _StringBetween("a=b=c", "=", "=", 5))
Show("_StringBetween(aXbxc, x, X)", _StringBetween("aXbxc", "x", "X"))
Show("_StringBetween([a][b], [, ], 1, 1)", _StringBetween("[a][b]", "[", "]", 1, 1))
Show("_StringBetween(a & @LF, a, )", _StringBetween("a" & @LF, "a", ""))
Show("_StringBetween(a=b= & @LF & c, , =)", _StringBetween("a=b=" & @LF & "c", "", "="))
Show("_StringBetween(<a<b<c, <a, <)", _StringBetween("<a<b<c", "<a", "<"))
Show("_StringBetween(abab, ab, a)", _StringBetween("abab", "ab", "a"))
Show("_StringExplode(a,b, ,, -2)", _StringExplode("a,b", ",", -2))
Show("_StringExplode(a,b, ,, -5)", _StringExplode("a,b", ",", -5))
Show("_StringInsert(abc, -, 1)", _StringInsert("abc", "-", "1"))
Show("_StringInsert(abc, -, 1.7)", _StringInsert("abc", "-", 1.7))
Show("_StringProper(?COLE ?u ???a ?A ??)", _StringProper("éCOLE ñu ÀÉ×a šA αΒ"))
Show("_StringTitleCase(?COLE ?u it's 'a a.b ??)", _StringTitleCase("éCOLE ñu it's 'a a.b ÀÉ"))
Show("_HexToString(414)", _HexToString("414"))
Show("_HexToString(zz)", _HexToString("zz"))
Show("_StringToHex(Binary(a))", _StringToHex(Binary("a")))
Show("_StringRepeat(, 0)", _StringRepeat("", 0))
Show("_Max(2, 2)", _Max(2, 2))
Show("_Min(2.0, 2)", _Min(2.0, 2))
Show("_Min(2, 2.0)", _Min(2, 2.0))
Show("_Max(True, 1)", _Max(True, 1))
Show("_Div(1, 0)", _Div(1, 0))
Show("_Div(2^40, 3)", _Div(2^40, 3))
Show("_Div(7, 2)", _Div("7", "2"))
Show("_Degree(0)", _Degree(0))
Show("_Radian(90)", _Radian(90))
Show("_Radian(35)", _Radian(35))
Show("_Degree(1)", _Degree(1))
Show("_ColorGetRGB(-1)", _ColorGetRGB(-1))
Show("_ColorGetCOLORREF(0x1000000)", _ColorGetCOLORREF(0x1000000))
Show("_ColorSetRGB(aFraction)", _ColorSetRGB($aFraction))
Show("_ColorSetRGB(aNegative)", _ColorSetRGB($aNegative))
Show("_ColorSetRGB(aFour)", _ColorSetRGB($aFour))
Show("_ColorSetRGB(1)", _ColorSetRGB(1))
Show("_ColorConvertHSLtoRGB(aTeal)", _ColorConvertHSLtoRGB($aTeal))
Show("_ColorConvertHSLtoRGB(aGreyHsl)", _ColorConvertHSLtoRGB($aGreyHsl))
Show("_ColorConvertRGBtoHSL(aGrey)", _ColorConvertRGBtoHSL($aGrey))
Show("_ColorConvertRGBtoHSL(aGreen)", _ColorConvertRGBtoHSL($aGreen))
Show("_ColorConvertRGBtoHSL(aPurple)", _ColorConvertRGBtoHSL($aPurple))
Show("_ColorConvertRGBtoHSL(aFour)", _ColorConvertRGBtoHSL($aFour))
Show("_VersionCompare(1.2, 1.2.0)", _VersionCompare("1.2", "1.2.0"))
Show("_VersionCompare(1.2.0, 1.2)", _VersionCompare("1.2.0", "1.2"))
Show("_VersionCompare(1.2a, 1.2A)", _VersionCompare("1.2a", "1.2A"))
Show("_VersionCompare(V2, v1)", _VersionCompare("V2", "v1"))
Show("_VersionCompare(1.a, 1.2)", _VersionCompare("1.a", "1.2"))
Show("_VersionCompare(1.2-rc1, 1.2-rc2)", _VersionCompare("1.2-rc1", "1.2-rc2"))
Show("_VersionCompare(1.2rc1, 1.2)", _VersionCompare("1.2rc1", "1.2"))
Show("_VersionCompare(1.2ab, 1.10ab)", _VersionCompare("1.2ab", "1.10ab"))
Show("_VersionCompare(1.2a.5, 1.2a.3)", _VersionCompare("1.2a.5", "1.2a.3"))
Show("_VersionCompare(, 1)", _VersionCompare("", "1"))
Show("_VersionCompare(1.2, 1.2.a)", _VersionCompare("1.2", "1.2.a"))

Func Reset()
	Global $aFour[4] = [1, 2, 3, 4]
	Global $aFraction[3] = [10.5, 20, 30]
	Global $aNegative[3] = [-1, 0, 0]
	Global $aTeal[3] = [162.75, 80.95, 37.06]
	Global $aGreyHsl[3] = [0, 0, 50]
	Global $aGrey[3] = [51, 51, 51]
	Global $aGreen[3] = [18, 171, 127]
	Global $aPurple[3] = [200, 10, 100]
EndFunc
