package org.cinch.cli;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of one command, run in this process. */
record Run(int status, String out, String err) {
    static final String PLAN = "../../examples/models/plan.mps";

    static Run cinch(Object... arguments) {
        return cinchAfter(() -> {}, arguments);
    }

    static Run cinchAfter(Runnable beforeSolving, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        ExitStatus status = new Dispatcher(new Streams(new PrintWriter(out), new PrintWriter(err)), beforeSolving)
                .run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status.code(), out.toString(), err.toString());
    }

    JsonObject json() throws JsonParserException {
        return JsonParser.object().from(out);
    }
}
