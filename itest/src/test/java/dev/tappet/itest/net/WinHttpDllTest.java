package dev.tappet.itest.net;

import static dev.tappet.itest.net.WireServer.readUntil;
import static dev.tappet.itest.net.WireServer.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.io.InputStream;
import java.net.Socket;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** winhttp.dll against a server, called as the community's libraries call it. */
@EnabledOnOs(OS.LINUX)
class WinHttpDllTest {
    private static final String HELPERS = """
            Global Const $DLL = DllOpen("winhttp.dll")
            Func Connect($iPort = $CmdLine[1], $iFlags = 0)
                Global $g_hSession = DllCall($DLL, "handle", "WinHttpOpen", "wstr", "Agent", "dword", 1, "ptr", 0, "ptr", 0, "dword", $iFlags)[0]
                Global $g_hServer = DllCall($DLL, "handle", "WinHttpConnect", "handle", $g_hSession, "wstr", "127.0.0.1", "dword", $iPort, "dword", 0)[0]
            EndFunc
            Func Open($sPath, $sMethod = "GET")
                Global $h = DllCall($DLL, "handle", "WinHttpOpenRequest", "handle", $g_hServer, "wstr", $sMethod, "wstr", $sPath, "ptr", 0, "ptr", 0, "ptr", 0, "dword", 0)[0]
            EndFunc
            Func Start($sHeaders = "", $sBody = "", $iTotal = 0)
                Return Checked(DllCall($DLL, "bool", "WinHttpSendRequest", "handle", $h, "wstr", $sHeaders, "dword", 0, "str", $sBody, "dword", StringLen($sBody), "dword", $iTotal, "ptr", 0))
            EndFunc
            Func Receive()
                Return Checked(DllCall($DLL, "bool", "WinHttpReceiveResponse", "handle", $h, "ptr", 0))
            EndFunc
            Func Checked($aCall)
                Return $aCall[0] ? "" : "error " & DllCall("kernel32.dll", "dword", "GetLastError")[0]
            EndFunc
            Func Header($iQuery)
                Return DllCall($DLL, "bool", "WinHttpQueryHeaders", "handle", $h, "dword", $iQuery, "ptr", 0, "wstr", "", "dword*", 999, "ptr", 0)[4]
            EndFunc
            Func Body()
                Local $sBody = "", $tPiece = DllStructCreate("char[7]")
                While DllCall($DLL, "bool", "WinHttpQueryDataAvailable", "handle", $h, "dword*", 0)[2]
                    Local $iCount = DllCall($DLL, "bool", "WinHttpReadData", "handle", $h, "struct*", $tPiece, "dword", 7, "dword*", 0)[4]
                    $sBody &= StringLeft(DllStructGetData($tPiece, 1), $iCount)
                WEnd
                Return $sBody
            EndFunc
            Connect()
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void requestsKeepCookiesLogInAndFailWithWinHttpsCodes() throws Exception {
        assertThat(run("""
                Open("/moved")
                Say(Start() & Receive() & Header(19) & Header(20) & " " & Body())
                Say(StringRight(DllCall($DLL, "bool", "WinHttpQueryOption", "handle", $h, "dword", 34, "wstr", "", "dword*", 999)[3], 5))
                Open("/echo", "POST")
                Start("X-Note: hello" & @CRLF, "ab", 4)
                DllCall($DLL, "bool", "WinHttpWriteData", "handle", $h, "str", "cd", "dword", 2, "dword*", 0)
                Say(Receive() & Body())
                Open("/moved")
                DllCall($DLL, "bool", "WinHttpSetOption", "handle", $h, "dword", 63, "dword*", 2, "dword", 4)
                Say(Start() & Receive() & Header(19) & Header(33) & " " & Header(43))
                Open("/private")
                Say(Start() & Receive() & Header(19) & " " & DllCall($DLL, "bool", "WinHttpQueryAuthSchemes", "handle", $h, "dword*", 0, "dword*", 0, "dword*", 0)[2])
                DllCall($DLL, "bool", "WinHttpSetCredentials", "handle", $h, "dword", 0, "dword", 1, "wstr", "ann", "wstr", "pw", "ptr", 0)
                Say(Start() & Receive() & Header(19))
                Open("/silent")
                DllCall($DLL, "bool", "WinHttpSetTimeouts", "handle", $h, "int", 0, "int", 9000, "int", 9000, "int", 100)
                Say(Receive() & ", " & Start() & Receive())

                Connect($CmdLine[1], 0x10000000)
                Global $g_sCalls = "", $hCallback = DllCallbackRegister(Heard, "none", "handle;dword_ptr;dword;ptr;dword")
                DllCall($DLL, "ptr", "WinHttpSetStatusCallback", "handle", $g_hServer, "ptr", DllCallbackGetPtr($hCallback), "dword", -1, "ptr", 0)
                Open("/echo")
                Start()
                While StringLen($g_sCalls) < 14
                    Sleep(10)
                WEnd
                Say($g_sCalls & Header(19))
                Func Heard($hRequest, $iValue, $iStatus, $pDetails, $iLength)
                    $g_sCalls &= Hex($iStatus, 6) & " "
                    If $iStatus = 0x400000 Then Receive()
                EndFunc
                """))
                .containsExactly(
                        "200OK GET Agent id=7",
                        "/echo",
                        "POST Agent id=7 hello abcd",
                        "302/echo id=7",
                        "401 1",
                        "200",
                        "error 12019, error 12002",
                        "400000 020000 200");
    }

    @Test
    void aWebSocketCarriesMessagesInPiecesAndCloses() throws Exception {
        assertThat(run("""
                For $sPath In StringSplit("/private /socket", " ", 2)
                    Open($sPath)
                    DllCall($DLL, "bool", "WinHttpSetOption", "handle", $h, "dword", 114, "ptr", 0, "dword", 0)
                    Say(Start() & Receive() & Header(19))
                    $hSocket = DllCall($DLL, "handle", "WinHttpWebSocketCompleteUpgrade", "handle", $h, "ptr", 0)[0]
                    Say($hSocket <> 0)
                    DllCall($DLL, "bool", "WinHttpCloseHandle", "handle", $h)
                Next
                Put(3, "hello ")
                Put(2, "there")
                Say(Take() & Take())
                Put(0, "bytes")
                Say(Take())
                Say(DllCall($DLL, "dword", "WinHttpWebSocketShutdown", "handle", $hSocket, "ushort", 1000, "str", "bye", "dword", 3)[0] & Take())
                Say(DllCall($DLL, "dword", "WinHttpWebSocketClose", "handle", $hSocket, "ushort", 1000, "ptr", 0, "dword", 0)[0])
                $aCall = DllCall($DLL, "dword", "WinHttpWebSocketQueryCloseStatus", "handle", $hSocket, "ushort*", 0, "str", "", "dword", 123, "dword*", 0)
                Say($aCall[2] & $aCall[3])
                Func Put($iKind, $sText)
                    DllCall($DLL, "dword", "WinHttpWebSocketSend", "handle", $hSocket, "int", $iKind, "str", $sText, "dword", StringLen($sText))
                EndFunc
                Func Take()
                    Local $aCall = DllCall($DLL, "dword", "WinHttpWebSocketReceive", "handle", $hSocket, "str", "", "dword", 8, "dword*", 0, "int*", 0)
                    Return "[" & $aCall[5] & " " & $aCall[2] & "]"
                EndFunc
                """))
                .containsExactly(
                        "401", "False", "101", "True", "[3 hello th][2 ere]", "[0 bytes]", "0[4 ]", "0", "1000bye");
    }

    @Test
    void tellsOfListenersProxiesAndPrograms() throws Exception {
        tappet.environment().put("http_proxy", "http://127.0.0.1:3128/");
        assertThat(run("""
                #include <WinAPIFiles.au3>
                $iSize = DllCall("iphlpapi.dll", "dword", "GetTcpTable", "ptr", 0, "dword*", 0, "bool", 1)[2]
                $tTable = DllStructCreate("dword[" & $iSize / 4 & "]")
                DllCall("iphlpapi.dll", "dword", "GetTcpTable", "struct*", $tTable, "dword*", $iSize, "bool", 1)
                For $i = 2 To 5 * DllStructGetData($tTable, 1, 1) Step 5
                    If DllCall("ws2_32.dll", "ushort", "ntohs", "uint", DllStructGetData($tTable, 1, $i + 2))[0] = $CmdLine[1] And DllStructGetData($tTable, 1, $i) = 2 Then
                        Say(DllCall("ws2_32.dll", "str", "inet_ntoa", "uint", DllStructGetData($tTable, 1, $i + 1))[0])
                    EndIf
                Next
                $tProxy = DllStructCreate("dword;ptr;ptr;ptr")
                DllCall($DLL, "bool", "WinHttpGetDefaultProxyConfiguration", "struct*", $tProxy)
                Say(DllStructGetData($tProxy, 1) & " " & DllStructGetData(DllStructCreate("wchar[15]", DllStructGetData($tProxy, 2)), 1))
                DllCall($DLL, "bool", "WinHttpGetIEProxyConfigForCurrentUser", "struct*", $tProxy)
                Say(DllStructGetData(DllStructCreate("wchar[15]", DllStructGetData($tProxy, 3)), 1))
                Say(_WinAPI_GetBinaryType("/bin/sh") & " " & @extended & " " & _WinAPI_GetBinaryType(@ScriptFullPath), 0)
                """)).containsExactly("127.0.0.1", "3 127.0.0.1:3128", "127.0.0.1:3128", "1 6 0");
    }

    private List<String> run(String code) throws Exception {
        try (WireServer server = new WireServer(0, WinHttpDllTest::answer)) {
            return Scripts.lines(tappet, HELPERS + code, server.port());
        }
    }

    private static void answer(Socket client) throws Exception {
        List<String> head = readUntil(client, "");
        String[] first = head.get(0).split(" ");
        String status = "200 OK";
        if (first[1].equals("/socket")) {
            echoFrames(client, header(head, "Sec-WebSocket-Key"));
            return;
        } else if (first[1].equals("/silent")) {
            client.getInputStream().read();
        } else if (first[1].equals("/moved")) {
            status = "302 Found\r\nLocation: /echo\r\nSet-Cookie: id=7";
        } else if (first[1].equals("/private") && !header(head, "Authorization").equals("Basic YW5uOnB3")) {
            status = "401 Unauthorized\r\nWWW-Authenticate: Basic realm=x";
        }
        String sent = new String(
                client.getInputStream().readNBytes(Integer.parseInt("0" + header(head, "Content-Length"))), ISO_8859_1);
        String body = String.join(
                        " ", first[0], header(head, "User-Agent"), header(head, "Cookie"), header(head, "X-Note"), sent)
                .strip();
        write(
                client,
                "HTTP/1.1 %s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s"
                        .formatted(status, body.length(), body));
    }

    /** Sends each short frame back without its mask, the closing one too. */
    private static void echoFrames(Socket client, String key) throws Exception {
        byte[] proof = MessageDigest.getInstance("SHA-1")
                .digest((key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(ISO_8859_1));
        write(
                client,
                "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
                        + Base64.getEncoder().encodeToString(proof) + "\r\n\r\n");
        InputStream in = client.getInputStream();
        for (int kind = in.read(); kind >= 0; kind = in.read()) {
            int length = in.read() & 0x7F;
            byte[] mask = in.readNBytes(4);
            StringBuilder frame = new StringBuilder().append((char) kind).append((char) length);
            for (int i = 0; i < length; i++) {
                frame.append((char) ((in.read() ^ mask[i % 4]) & 0xFF));
            }
            write(client, frame.toString());
        }
    }

    private static String header(List<String> head, String name) {
        return head.stream()
                .filter(line -> line.startsWith(name + ": "))
                .map(line -> line.substring(name.length() + 2))
                .findFirst()
                .orElse("");
    }
}
