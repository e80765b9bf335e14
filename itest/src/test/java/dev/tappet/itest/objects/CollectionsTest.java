package dev.tappet.itest.objects;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Wine has neither .NET nor ADO, so these follow Microsoft's documentation. */
class CollectionsTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void listsKeepTheirOrder() {
        assertThat(lines(tappet, """
                #include <Array.au3>
                $handler = ObjEvent("AutoIt.Error", SayObjectError)
                $list = ObjCreate("System.Collections.ArrayList")
                Say($list.Add("b") & $list.Add("A") & $list.Add("a"))
                $list.AddRange(StringSplit("z y", " ", 2))
                $list.Insert(0, "c")
                $list.Remove("z")
                $list.Sort()
                $list.Item(4) = "x"
                Say(_ArrayToString($list.ToArray()) & $list.IndexOf("b", 0) & $list.Contains("B") & $list(1) & $list.BinarySearch("c"))
                $list.Add(1)
                $list.Sort()
                $list.RemoveAt(6)
                $list.RemoveRange(0, 3)
                $list.Reverse()
                For $item In $list
                    ConsoleWrite($item)
                Next
                $queue = ObjCreate("System.Collections.Queue")
                $stack = ObjCreate("System.Collections.Stack")
                For $i = 1 To 3
                    $queue.Enqueue($i)
                    $stack.Push($i)
                Next
                Say(" " & $queue.Dequeue() & $queue.Peek() & $stack.Pop() & $stack.Count & _ArrayToString($stack.ToArray()))
                $sorted = ObjCreate("System.Collections.SortedList")
                $sorted.Add(10, "ten")
                $sorted(9) = "nine"
                Say($sorted.GetKey(0) & $sorted.GetByIndex(1) & $sorted.IndexOfKey(10))
                $table = ObjCreate("System.Collections.Hashtable")
                $table.Add("k", 1)
                $table.Add("k", 2)
                For $entry In $table
                    Say($entry.Key & $entry.Value & $table.ContainsKey("K"))
                Next
                """))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("012"),
                        line -> assertThat(line).isEqualTo("a|A|b|c|x2FalseA3"),
                        line -> assertThat(line).startsWith("80131509 ArrayList.Sort: cannot compare"),
                        line -> assertThat(line)
                                .isEqualTo("80131502 ArrayList.RemoveAt: 6 is out of range, which is 0 to 5"),
                        line -> assertThat(line).isEqualTo("1xc 12322|1"),
                        line -> assertThat(line).isEqualTo("9ten1"),
                        line -> assertThat(line).endsWith("the key k exists already"),
                        line -> assertThat(line).isEqualTo("k1False"));
    }

    @Test
    void aStreamTurnsTextIntoBytesAndFiles() {
        assertThat(lines(tappet, """
                $handler = ObjEvent("AutoIt.Error", SayObjectError)
                $text = ObjCreate("ADODB.Stream")
                $text.Charset = "utf-8"
                $text.Open()
                $text.WriteText("Zoë", 1)
                $text.WriteText("end")
                $text.SaveToFile("a.txt")
                $text.SaveToFile("a.txt")
                Say($text.Size & $text.ReadText(-2) & $text.ReadText(2) & $text.EOS)
                $text.Type = 1
                $text.Position = 0
                $text.Type = 1
                $text.Position = 3
                $bytes = ObjCreate("ADODB.Stream")
                $bytes.Type = 1
                $bytes.Open()
                $text.CopyTo($bytes, 4)
                $bytes.SaveToFile("a.txt", 2)
                $bytes.LoadFromFile("a.txt")
                Say($bytes.Read() & " " & ($bytes.Read() = Null))
                """))
                .containsExactly(
                        "800A0BBC _Stream.SaveToFile: a.txt exists; give 2 after the path to overwrite it",
                        "12ZoëenFalse",
                        "800A0C93 _Stream.Type: it can be changed only while Position is 0",
                        "0x5A6FC3AB True");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void checkReportsAClassThatNoPluginProvides() {
        tappet.write("main.au3", """
                ObjCreate("adodb.connection")
                ObjCreate("ADODB.Conection")
                ObjCreate("Outlook.Application")
                ObjGet("winmgmts:")
                ObjGet("LDAP://RootDSE")
                """);

        assertThat(tappet.run("check", "main.au3").out().lines())
                .containsExactly(
                        "main.au3:2:1: error: no plugin provides the class ADODB.Conection on Linux (did you mean ADODB.Connection?)",
                        "main.au3:3:1: error: no plugin provides the class Outlook.Application on Linux",
                        "main.au3:5:1: error: no plugin opens LDAP://RootDSE on Linux");
    }
}
