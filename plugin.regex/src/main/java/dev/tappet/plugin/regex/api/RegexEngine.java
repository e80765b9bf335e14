package dev.tappet.plugin.regex.api;

import org.osgi.annotation.versioning.ProviderType;

/** The service that compiles PCRE patterns. It is safe on any thread, and remembers recent patterns. */
@ProviderType
public interface RegexEngine {
    Regex compile(String pattern) throws RegexSyntaxException;
}
