package dev.tappet.plugin.excel.file;

import dev.tappet.api.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The envelope around an xlsx file that has a password. */
final class Encryption {
    private Encryption() {}

    static boolean isEnvelope(POIFSFileSystem file) {
        return file.getRoot().hasEntry(Decryptor.DEFAULT_POIFS_ENTRY);
    }

    static byte[] open(POIFSFileSystem file, String password) throws IOException {
        try {
            Decryptor decryptor = Decryptor.getInstance(new EncryptionInfo(file));
            if (!decryptor.verifyPassword(password.isEmpty() ? Decryptor.DEFAULT_PASSWORD : password)) {
                throw new EncryptedDocumentException("wrong password");
            }
            try (InputStream in = decryptor.getDataStream(file)) {
                return in.readAllBytes();
            }
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    static void seal(AtomicFile.Content content, String password, OutputStream out) throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
            encryptor.confirmPassword(password);
            try (OutputStream inner = encryptor.getDataStream(file)) {
                content.writeTo(inner);
            }
            file.writeFilesystem(out);
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }
}
