#include <Array.au3>
#include "check.au3"

Reset()
Show("_ArraySearch(aWords, c, 0, -1)", _ArraySearch($aWords, "c", 0, -1))
Show("_ArraySearch(aWords, C, 0, 0, 2)", _ArraySearch($aWords, "C", 0, 0, 2))
Show("_ArraySearch(aWords, C, 0, 0, 0, 2)", _ArraySearch($aWords, "C", 0, 0, 0, 2))
Show("_ArraySearch(aWords, C, 0, 0, 1, 2)", _ArraySearch($aWords, "C", 0, 0, 1, 2))
Show("_ArraySearch(aWords, C, 0, 0, 0, 3)", _ArraySearch($aWords, "C", 0, 0, 0, 3))
Show("_ArraySearch(aWords, (, 0, 0, 0, 3)", _ArraySearch($aWords, "(", 0, 0, 0, 3))
Show("_ArraySearch(aWords, c, 0, 0, 0, 7)", _ArraySearch($aWords, "c", 0, 0, 0, 7))
Show("_ArraySearch(aWords, , 0, 0, 0, 1)", _ArraySearch($aWords, "", 0, 0, 0, 1))
Show("_ArraySearch(aNumbers, 1.0, 0, 0, 0, 2)", _ArraySearch($aNumbers, 1.0, 0, 0, 0, 2))
Show("_ArraySearch(aNumbers, 1, 0, 0, 1)", _ArraySearch($aNumbers, "1", 0, 0, 1))
Show("_ArraySearch(aWords, c, 9)", _ArraySearch($aWords, "c", 9))
Show("_ArraySearch(aGrid, 5, 0, 0, 0, 0, 1, -1, True)", _ArraySearch($aGrid, 5, 0, 0, 0, 0, 1, -1, True))
Show("_ArraySearch(aGrid, 6, 0, 1, 0, 0, 1, -1, True)", _ArraySearch($aGrid, 6, 0, 1, 0, 0, 1, -1, True))
Show("_ArraySearch(aGrid, 8, 0, 0, 0, 0, 0)", _ArraySearch($aGrid, 8, 0, 0, 0, 0, 0))
Show("_ArraySearch(aGrid, 8, 0, 0, 0, 0, 1, -5)", _ArraySearch($aGrid, 8, 0, 0, 0, 0, 1, -5))
Show("_ArraySearch(aGrid, 7, 0, 0, 0, 0, 1, -5)", _ArraySearch($aGrid, 7, 0, 0, 0, 0, 1, -5))
Show("_ArraySearch(aNoColumns, 1)", _ArraySearch($aNoColumns, 1))
Show("_ArraySearch(aNoRows, 1)", _ArraySearch($aNoRows, 1))
Show("_ArrayFindAll(aGrid, 5, 0, 0, 0, 0, -1)", _ArrayFindAll($aGrid, 5, 0, 0, 0, 0, -1))
Show("_ArrayFindAll(aWords, e, 0, 4)", _ArrayFindAll($aWords, "e", 0, 4))
Show("_ArrayBinarySearch(aWords, c, -1, 99)", _ArrayBinarySearch($aWords, "c", -1, 99))
Show("_ArrayBinarySearch(aGrid, 4, 0, 0, -1)", _ArrayBinarySearch($aGrid, 4, 0, 0, -1))
Show("_ArrayBinarySearch(aWords, c, 0, 0, 3)", _ArrayBinarySearch($aWords, "c", 0, 0, 3))
Show("_ArrayMax(aMixed)", _ArrayMax($aMixed))
Show("_ArrayMax(aMixed, 1)", _ArrayMax($aMixed, 1))
Show("_ArrayMin(aMixed)", _ArrayMin($aMixed))
Show("_ArrayMin(aMixed, 1)", _ArrayMin($aMixed, 1))
Show("_ArrayMax(aMixed, 2)", _ArrayMax($aMixed, 2))
Show("_ArrayMaxIndex(aWordsAndNumbers)", _ArrayMaxIndex($aWordsAndNumbers))
Show("_ArrayMinIndex(aWordsAndNumbers)", _ArrayMinIndex($aWordsAndNumbers))
Show("_ArrayMaxIndex(aNumbers, 1, -5)", _ArrayMaxIndex($aNumbers, 1, -5))
Show("_ArrayMaxIndex(aNumbers, 1, 0, -5)", _ArrayMaxIndex($aNumbers, 1, 0, -5))
Show("_ArrayMaxIndex(aNumbers, 1, 7)", _ArrayMaxIndex($aNumbers, 1, 7))
Show("_ArrayMaxIndex(aNumbers, 1, 0, 4, 3)", _ArrayMaxIndex($aNumbers, 1, 0, 4, 3))
Show("_ArrayMaxIndex(aNoColumns)", _ArrayMaxIndex($aNoColumns))
Show("_ArrayMaxIndex(aNoRows)", _ArrayMaxIndex($aNoRows))
Show("_ArrayMax(aNumbers, 1, 9)", _ArrayMax($aNumbers, 1, 9))
Show("_ArrayUnique(aWideFirst)", _ArrayUnique($aWideFirst))
Show("_ArrayUnique(aWide, 0, 0, 0, 1, 2)", _ArrayUnique($aWide, 0, 0, 0, 1, 2))
Show("_ArrayUnique(aWide, 0, 0, 0, 1, 3)", _ArrayUnique($aWide, 0, 0, 0, 1, 3))
Show("_ArrayUnique(aWide, 0, 0, 0, 1, 4)", _ArrayUnique($aWide, 0, 0, 0, 1, 4))
Show("_ArrayUnique(aNumbers, 0, 0, 0, 1, 2)", _ArrayUnique($aNumbers, 0, 0, 0, 1, 2))
Show("_ArrayUnique(aMixed, 0, 0, 0, 1, 1)", _ArrayUnique($aMixed, 0, 0, 0, 1, 1))
Show("_ArrayUnique(aMixed, 0, 0, 0, 1, 3)", _ArrayUnique($aMixed, 0, 0, 0, 1, 3))
Show("_ArrayUnique(aMixed, 0, 0, 0, 1, 4)", _ArrayUnique($aMixed, 0, 0, 0, 1, 4))
Show("_ArrayUnique(aMixed)", _ArrayUnique($aMixed))
Show("_ArrayUnique(aDoubles)", _ArrayUnique($aDoubles))
Show("_ArrayUnique(aWords, 3)", _ArrayUnique($aWords, 3))
Show("_ArrayUnique(aWords, 0, 0, True)", _ArrayUnique($aWords, 0, 0, True))
Show("_ArrayUnique(aWords, 0, 0, 0, False)", _ArrayUnique($aWords, 0, 0, 0, False))
Show("_ArrayUnique(aGrid, -1)", _ArrayUnique($aGrid, -1))

Func Reset()
	Global $aWords[5] = ["a", "b", "c", "d", "e"]
	Global $aNumbers[5] = [3, 1, 2, 5, 4]
	Global $aGrid[3][3] = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]
	Global $aNoRows[0][2]
	Global $aNoColumns[2][0]
	Global $aMixed[8] = [10, "9", "b", 2, "", 1.5, "A", "10"]
	Global $aWide[3] = [1, 2^40, 1]
	Global $aWideFirst[3] = [2^40, 1, 2^40]
	Global $aDoubles[4] = [1.0, 1, 1.5, 1.5]
	Global $aWordsAndNumbers[4] = ["b", 1, "a", 0]
EndFunc
