package velour.cli;

import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Lets {@code --zx} stand alone for the 48K, without taking a file name that follows it for its value. */
final class ZxOptionParser implements CommandLine.IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> args, CommandLine.Model.ArgSpec option, CommandSpec command) {
        option.setValue(!args.isEmpty() && args.peek().matches("(?i)(zx)?\\d+k?") ? args.pop() : "48");
    }
}
