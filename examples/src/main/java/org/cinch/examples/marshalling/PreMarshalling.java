package org.cinch.examples.marshalling;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cinch.format.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command that sorts one bay. */
@Command(name = "PreMarshalling", description = "Prints the moves that sort a bay: FROM TO, with stacks from 1.")
public final class PreMarshalling implements Callable<Integer> {
    @Parameters(paramLabel = "BAY", description = "The file of the bay.")
    Path file = Path.of("");

    @Option(names = "--height", paramLabel = "H", required = true, description = "The most containers in a stack.")
    int heightLimit;

    @Option(names = "--picture", paramLabel = "OUT.svg", description = "Draw the bay and its moves.")
    @Nullable
    Path picture;

    @Mixin
    Planner planner = new Planner();

    private final CommandLine command = new CommandLine(this);

    private PreMarshalling() {}

    public static void main(String[] arguments) {
        System.exit(command().execute(arguments));
    }

    static CommandLine command() {
        return new PreMarshalling().command;
    }

    @Override
    public Integer call() {
        planner.check(command);
        if (heightLimit < 1) {
            throw new ParameterException(command, "--height must be 1 or more, not " + heightLimit);
        }
        try {
            Bay bay = BayReader.read(file, heightLimit);
            if (picture != null && Files.exists(picture) && Files.isSameFile(picture, file)) {
                return refuse(picture + ": the picture would overwrite the bay");
            }
            long started = System.nanoTime();
            Answer answer = planner.solve(bay);
            print(answer, System.nanoTime() - started >= planner.seconds * 1e9);
            if (picture != null) {
                Files.writeString(picture, Picture.of(bay, answer.plan()));
            }
            return ExitCode.OK;
        } catch (InputException malformed) {
            return refuse(malformed.diagnostic().toString());
        } catch (UnsortableException proof) {
            return refuse(file + ": " + proof.getMessage());
        } catch (IOException failure) {
            return refuse(picture + ": can't be written; check its folder and your permissions");
        } catch (OutOfMemoryError exhausted) {
            return refuse("out of memory; give a smaller --beam, or more memory with java -Xmx");
        }
    }

    private void print(Answer answer, boolean isLate) {
        PrintWriter out = command.getOut();
        answer.plan().forEach(move -> out.println((move.from() + 1) + " " + (move.to() + 1)));
        out.flush();
        int moves = answer.plan().size();
        String quality = answer.isOptimal()
                ? "proved optimal"
                : String.format(
                        Locale.ROOT,
                        "lower bound %d, gap %.1f%%",
                        answer.lowerBound(),
                        100.0 * (moves - answer.lowerBound()) / moves);
        String ending = isLate && !answer.isOptimal() ? "; stopped by --time-limit" : "";
        command.getErr().println(moves + (moves == 1 ? " move, " : " moves, ") + quality + ending);
    }

    private int refuse(String message) {
        command.getErr().println(message);
        return ExitCode.USAGE;
    }
}
