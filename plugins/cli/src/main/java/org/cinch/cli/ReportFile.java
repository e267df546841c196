package org.cinch.cli;

import org.cinch.Solver;
import org.cinch.cli.report.HtmlReport;
import org.cinch.model.Model;
import org.cinch.result.Result;

/** The page that {@code --report} asks for, and its checked destination. */
record ReportFile(OutputFile file, HtmlReport page) {
    ReportFile(OutputFile file) {
        this(file, new HtmlReport());
    }

    Solver watch(Solver solver) {
        return solver.onProgress(page);
    }

    void write(Model model, Result result) throws UsageException {
        file.replace(text -> page.write(text, model, result));
    }
}
