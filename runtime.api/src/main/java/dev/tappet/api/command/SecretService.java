package dev.tappet.api.command;

/** Gives commands what {@code tappet secret set} has stored. */
public interface SecretService {
    /**
     * The real text of a secret. It may ask for the store's passphrase.
     *
     * @throws CommandException if there is none of this name, or the store cannot be opened
     */
    String reveal(Invocation invocation, String name);
}
