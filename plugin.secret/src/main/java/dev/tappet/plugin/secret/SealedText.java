package dev.tappet.plugin.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * The secrets file, format 1, in five lines.
 *
 * <ol>
 *   <li>{@code tappet-secrets}, a tab and the version.
 *   <li>PBKDF2-HMAC-SHA256's rounds, a tab and its salt. They make an AES-256 key of the passphrase.
 *   <li>A nonce, which is new on each write.
 *   <li>The entries under AES-GCM, which also covers the first two lines.
 *   <li>The SHA-256 of the four above, which tells damage from a wrong passphrase.
 * </ol>
 *
 * Bytes are in Base64. An entry is a line with its name and its value, each as UTF-8 in Base64, and a tab between.
 */
record SealedText(Recipe recipe, String nonce, String ciphertext) {
    private static final String NAME = "tappet-secrets\t";
    private static final String VERSION = "1";
    private static final int ROUNDS = 600_000;
    private static final int MOST_ROUNDS = 20_000_000;
    private static final int SALT_BYTES = 16;
    private static final int NONCE_BYTES = 12;
    private static final int KEY_BITS = 256;
    private static final int TAG_BITS = 128;

    /** How a passphrase becomes the key. */
    record Recipe(int rounds, String salt) {
        static Recipe fresh() {
            return new Recipe(ROUNDS, random(SALT_BYTES));
        }

        SecretKey key(String passphrase) throws GeneralSecurityException {
            // Keyboards differ in how they compose an accented letter.
            char[] composed =
                    Normalizer.normalize(passphrase, Normalizer.Form.NFC).toCharArray();
            PBEKeySpec spec = new PBEKeySpec(composed, bytes(salt), rounds, KEY_BITS);
            return new SecretKeySpec(
                    SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                            .generateSecret(spec)
                            .getEncoded(),
                    "AES");
        }

        private String header() {
            return NAME + VERSION + "\n" + rounds + "\t" + salt + "\n";
        }
    }

    /** Whether a file names a version of the format that is later than this one. */
    static boolean isNewer(String text) {
        return text.lines().limit(1).anyMatch(line -> line.matches(NAME + "[1-9]\\d*") && !line.equals(NAME + VERSION));
    }

    /** {@code null} if the text is damaged. */
    static @Nullable SealedText parse(String text) throws GeneralSecurityException {
        List<String> lines = text.strip().lines().toList();
        if (lines.size() != 5 || !lines.get(1).matches("[1-9]\\d{0,7}\t[\\w+/=]+")) {
            return null;
        }
        String[] recipe = lines.get(1).split("\t", -1);
        SealedText sealed =
                new SealedText(new Recipe(Integer.parseInt(recipe[0]), recipe[1]), lines.get(2), lines.get(3));
        boolean isWhole = sealed.format().lines().toList().equals(lines);
        return isWhole && sealed.recipe.rounds() <= MOST_ROUNDS ? sealed : null;
    }

    static SealedText seal(Map<String, String> entries, Recipe recipe, SecretKey key) throws GeneralSecurityException {
        StringBuilder plain = new StringBuilder();
        entries.forEach((name, value) -> plain.append(text(name.getBytes(UTF_8)))
                .append('\t')
                .append(text(value.getBytes(UTF_8)))
                .append('\n'));
        String nonce = random(NONCE_BYTES);
        byte[] sealed = cipher(Cipher.ENCRYPT_MODE, key, recipe, nonce)
                .doFinal(plain.toString().getBytes(UTF_8));
        return new SealedText(recipe, nonce, text(sealed));
    }

    /** The entries, or {@code null} if this is not their key. */
    @Nullable
    Map<String, String> open(SecretKey key) throws GeneralSecurityException {
        try {
            byte[] plain = cipher(Cipher.DECRYPT_MODE, key, recipe, nonce).doFinal(bytes(ciphertext));
            Map<String, String> entries = new TreeMap<>();
            new String(plain, UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .forEach(entry ->
                            entries.put(new String(bytes(entry[0]), UTF_8), new String(bytes(entry[1]), UTF_8)));
            return entries;
        } catch (AEADBadTagException e) {
            return null;
        }
    }

    String format() throws GeneralSecurityException {
        String body = recipe.header() + nonce + "\n" + ciphertext + "\n";
        return body + text(MessageDigest.getInstance("SHA-256").digest(body.getBytes(UTF_8))) + "\n";
    }

    private static Cipher cipher(int mode, SecretKey key, Recipe recipe, String nonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, bytes(nonce)));
        cipher.updateAAD(recipe.header().getBytes(UTF_8));
        return cipher;
    }

    private static String random(int length) {
        byte[] bytes = new byte[length];
        new SecureRandom().nextBytes(bytes);
        return text(bytes);
    }

    private static String text(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    private static byte[] bytes(String text) {
        return Base64.getDecoder().decode(text);
    }
}
