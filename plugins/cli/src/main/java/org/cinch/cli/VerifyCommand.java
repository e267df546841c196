package org.cinch.cli;

import java.nio.file.Path;
import org.cinch.exact.verify.Verified;
import org.cinch.exact.verify.Verifier;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.model.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch verify}: checks a certificate, and says what it proves of a model. */
record VerifyCommand(Streams streams) implements Command {
    @Override
    public CommandSpec syntax() {
        return ModelOptions.readingSyntax("verify", "Check a certificate of optimality or infeasibility.")
                .addPositional(ModelOptions.file(1, "CERTIFICATE", "The proof, in the VIPR format."));
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        ModelOptions options = ModelOptions.of(arguments);
        Model model = options.read(options.solver(streams), streams, ModelReader::readExactly);
        Path certificate = arguments.matchedPositional(1).getValue();
        Verified proved;
        try {
            proved = Verifier.verify(model, certificate);
        } catch (IllegalArgumentException unfit) {
            throw new UsageException(String.valueOf(unfit.getMessage()), unfit);
        }
        streams.out().println("verdict      verified");
        streams.out().println("derivations  " + proved.derivations());
        streams.out().println("proved       " + claim(proved));
    }

    private static String claim(Verified proved) {
        if (proved.infeasible()) {
            return "infeasible";
        }
        return proved.lower().equals(proved.upper())
                ? "optimum = " + proved.lower()
                : proved.lower() + " <= optimum <= " + proved.upper();
    }
}
