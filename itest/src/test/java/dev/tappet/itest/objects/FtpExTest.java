package dev.tappet.itest.objects;

import static dev.tappet.itest.harness.Scripts.lines;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.ftpserver.FtpServer;
import org.apache.ftpserver.FtpServerFactory;
import org.apache.ftpserver.ftplet.FtpException;
import org.apache.ftpserver.listener.Listener;
import org.apache.ftpserver.listener.ListenerFactory;
import org.apache.ftpserver.usermanager.impl.BaseUser;
import org.apache.ftpserver.usermanager.impl.ConcurrentLoginPermission;
import org.apache.ftpserver.usermanager.impl.WritePermission;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@code FTPEx.au3}, against Apache's FTP server. */
class FtpExTest {
    private static final String CONNECT = """
            #include <FTPEx.au3>
            Global $internet = _FTP_Open("test"), $server = _FTP_Connect($internet, "127.0.0.1", "me", "secret", 1, $CmdLine[1])
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private FtpServer server;
    private Path served;
    private int port;

    @BeforeEach
    void serve() throws IOException, FtpException {
        served = Files.createDirectory(tappet.folder().resolve("served"));
        ListenerFactory listening = new ListenerFactory();
        listening.setServerAddress("127.0.0.1");
        listening.setPort(0);
        Listener listener = listening.createListener();
        BaseUser user = new BaseUser();
        user.setName("me");
        user.setPassword("secret");
        user.setHomeDirectory(served.toString());
        user.setAuthorities(List.of(new ConcurrentLoginPermission(0, 0), new WritePermission()));
        FtpServerFactory factory = new FtpServerFactory();
        factory.addListener("default", listener);
        factory.getUserManager().save(user);
        server = factory.createServer();
        server.start();
        port = listener.getPort();
    }

    @AfterEach
    void stop() {
        server.stop();
    }

    /** The recording has no listings or sizes, which Wine cannot get. It was made in passive mode. */
    @Test
    void aSessionGoesAsInAutoItInBothModes() throws IOException {
        Path recorded = Tappet.CHECKOUT.resolve("itest/src/test/resources/ftp");
        for (int passive = 0; passive <= 1; passive++) {
            Files.deleteIfExists(tappet.folder().resolve("a.txt"));
            String out = tappet.output(
                    "run",
                    "-I",
                    Tappet.CHECKOUT.resolve("itest/src/test/conformance"),
                    tappet.write("session.au3", Files.readString(recorded.resolve("session.au3"))),
                    port,
                    passive);
            assertThat(out).isEqualTo(Files.readString(recorded.resolve("session.out")));
        }
    }

    @Test
    void aFolderGoesToTheServerAndBack() throws IOException {
        byte[] noise = new byte[700_000];
        new Random(1).nextBytes(noise);
        tappet.write("mine/Zoë's notes.txt", "one\r\ntwo\n");
        Files.write(tappet.write("mine/deep/er/noise.bin", ""), noise);
        Files.createDirectory(tappet.folder().resolve("mine/empty"));

        assertThat(lines(tappet, CONNECT + """
                Say(_FTP_DirPutContents($server, "mine", "/copy", 1))
                Fetch("/copy", "back")
                _FTP_DirSetCurrent($server, "\\copy")
                $rows = _FTP_ListToArrayEx($server)
                Say($rows[0][0] & " " & $rows[1][2] & " " & $rows[3][0] & " " & $rows[3][1] & " " & StringRegExpReplace($rows[3][3], "\\d", "9"))
                Local $search
                Say(_FTP_FindFileFirst($server, "deep/er/*.bin", $search)[9])
                Say(_FTP_FindFileNext($search) & " " & @extended)
                Say(_FTP_FindFileClose($search) & " " & _FTP_FileGetSize($server, "deep/er/noise.bin"))
                Func Fetch($remote, $local)
                    DirCreate($local)
                    _FTP_DirSetCurrent($server, $remote)
                    Local $folders = _FTP_ListToArray($server, 1), $files = _FTP_ListToArray2D($server, 2)
                    For $i = 1 To $files[0][0]
                        _FTP_ProgressDownload($server, $local & "\\" & $files[$i][0], $files[$i][0])
                    Next
                    For $i = 1 To $folders[0]
                        Fetch($remote & "/" & $folders[$i], $local & "\\" & $folders[$i])
                    Next
                EndFunc
                """, port))
                .containsExactly("1", "3 16 Zoë's notes.txt 9 9999/99/99 99:99:99", "700000", "0 18 !10", "1 700000");
        assertThat(tappet.folder().resolve("back/deep/er/noise.bin")).hasBinaryContent(noise);
        assertThat(tappet.folder().resolve("back/Zoë's notes.txt")).hasBinaryContent("one\r\ntwo\n".getBytes(UTF_8));
        assertThat(tappet.folder().resolve("back/empty")).isEmptyDirectory();
    }

    @Test
    void aFailureLosesNothingAndANameStaysAName() throws IOException {
        Files.write(served.resolve("big"), new byte[1_000_000]);
        tappet.write("local.txt", "mine");

        assertThat(lines(tappet, CONNECT + """
                Local $code, $reply
                Say(_FTP_FileGet($server, "none", "local.txt") & _FTP_GetLastResponseInfo($code, $reply) & StringLeft($reply, 3))
                Say(_FTP_ProgressDownload($server, "local.txt", "big", Stop))
                Say(FileRead("local.txt"))
                Say(_FTP_DirCreate($server, "a" & @CRLF & "DELE big") & " " & @extended)
                Say(_FTP_Command($server, "NOOP") & _FTP_Command($server, "NONSENSE"))
                _FTP_Command($server, "NLST", 1, 1)
                $listing = @extended
                Say(StringStripWS(BinaryToString(_FTP_FileRead($listing, 99)), 2) & _FTP_FileClose($listing))
                _FTP_SetStatusCallback($internet, "Status")
                _FTP_Connect($internet, "127.0.0.1", "me", "secret", 1, $CmdLine[1], 1, 0, 77)
                Func Stop($percent)
                    Return -2
                EndFunc
                Func Status($handle, $value, $status, $details, $length)
                    If $status = 31 Then Exit Say($value & " " & DllStructGetData(DllStructCreate("dword", $details), 1))
                EndFunc
                """, port))
                .containsExactly("01550", "-2 !-6", "mine", "0 87 !10", "10 !10", "big1", "77 9");
    }
}
