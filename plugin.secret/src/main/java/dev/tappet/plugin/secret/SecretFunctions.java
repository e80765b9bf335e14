package dev.tappet.plugin.secret;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.host.KeyringService;
import dev.tappet.api.io.MaskingOutput;
import dev.tappet.api.value.Secret;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Secrets, as scripts use them. */
@Component(service = FunctionLibrary.class)
public final class SecretFunctions implements FunctionLibrary {
    private final Path home;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private @Nullable KeyringService keyrings;

    @Activate
    public SecretFunctions(BundleContext framework) {
        this.home = Path.of(framework.getProperty(Stores.HOME));
    }

    @Builtin(name = "SecretGet", doc = """
            Returns the secret that "tappet secret set NAME" stored.
            It prints as ***, also within text that & joins it to. Send, ControlSend and ControlSetText type it as it \
            stands, and functions that take a credential use its real text. It is a fatal error if there is no such \
            secret or the store cannot be opened, so that a script never logs in with a wrong password.""")
    public Object get(ScriptContext context, String name) {
        try {
            String value = stores(context).get(name);
            if (value == null) {
                throw new ScriptError(stores(context).missing(name), "run: tappet secret set " + name);
            }
            return masked(context, value);
        } catch (StoreException e) {
            throw fatal(context, e);
        }
    }

    @Builtin(name = "SecretExists", doc = "Returns 1 if SecretGet has a secret of this name, and otherwise 0.")
    public int exists(ScriptContext context, String name) {
        try {
            return stores(context).get(name) == null ? 0 : 1;
        } catch (StoreException e) {
            throw fatal(context, e);
        }
    }

    @Builtin(
            name = "SecretReveal",
            doc = "Returns the real text of what SecretGet or SecretHide gave, as an ordinary string.")
    public String reveal(Object secret) {
        return Secret.reveal(secret);
    }

    @Builtin(
            name = "SecretHide",
            doc =
                    "Returns text as a secret, like those of SecretGet, without storing it. It suits a token from a server.")
    public Object hide(ScriptContext context, Object text) {
        return masked(context, Secret.reveal(text));
    }

    private static Secret masked(ScriptContext context, String text) {
        if (context.out() instanceof MaskingOutput output) {
            output.mask(text);
        }
        return Secret.of(text);
    }

    private Stores stores(ScriptContext context) {
        return context.state(
                Stores.class,
                () -> new Stores(keyrings, home, context.environment(), context.workingDirectory(), context.in()));
    }

    private static ScriptError fatal(ScriptContext context, StoreException cause) {
        context.checkStopped();
        return new ScriptError(cause.getMessage(), null, cause);
    }
}
