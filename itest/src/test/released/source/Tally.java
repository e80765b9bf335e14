package tallyplugin;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Option;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.object.Structs;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.api.value.ScriptFunction;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** Uses the API as a plugin of the first release could, down to implementing interfaces that only Tappet should. */
@Component(service = {FunctionLibrary.class, Command.class})
@Option(name = "TallyStep", initial = "2", doc = "What TallyAdd adds.")
@Subcommand(name = "test", summary = "Counts its arguments.")
public final class Tally implements FunctionLibrary, Command {
    @Builtin(name = "TallyAdd", doc = "Adds to the tally, and returns its total.")
    public long add(ScriptContext context, @Default("1") int times) {
        Total total = context.state(Total.class, Total::new);
        total.sum += times * (Integer) context.option("TallyStep");
        return total.sum;
    }

    @Builtin(name = "TallyOthers", doc = "Uses other plugins, without saying so.")
    public String others(ScriptContext context) {
        Object struct = Structs.create(context, "int;int", 7, 9);
        return context.call("StringUpper", "up") + " " + Structs.size(context, struct) + " "
                + Structs.read(context, struct, 8).getInt(4) + " " + context.option("MouseCoordMode");
    }

    @Builtin(name = "TallyOwnTypes", doc = "Makes instances of provider types.")
    public Object ownTypes() {
        return new Constant().call() + " " + new Idle().finish();
    }

    @Override
    public int run(Invocation invocation) {
        invocation.out().println(invocation.arguments().size());
        return 0;
    }

    private static final class Total implements RunState {
        long sum;

        public boolean inUse() { return sum != 0; }
        public void close() { sum = 0; }
    }

    private static final class Constant implements ScriptFunction {
        public String name() { return "CONSTANT"; }
        public boolean isBuiltIn() { return false; }
        public boolean accepts(int count) { return count == 0; }
        public Object call(Object... arguments) { return 42; }
    }

    private static final class Idle implements ScriptRun {
        public Outcome runFile(Path script) { return Outcome.COMPLETED; }
        public Outcome runLine(String code) { return Outcome.COMPLETED; }
        public Outcome evaluate(String code) { return Outcome.COMPLETED; }
        public Outcome submit(String code) { return Outcome.COMPLETED; }
        public int finish() { return 3; }
        public void stop() {}
    }

    abstract static class Wrapper implements ScriptContext {}
}
