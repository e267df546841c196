package org.cinch.pipeline;

import org.cinch.presolve.Reformulation;
import org.cinch.search.Effort;
import java.util.function.Supplier;
import org.cinch.search.Subsolver;
import org.cinch.parameter.Settings;
import org.cinch.engine.Session;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.search.Messages;
import org.cinch.effort.Ledger;
import org.cinch.registry.Definition;
import org.cinch.history.BranchingHistory;
import org.cinch.effort.Account;

/** Shows a problem to the reformulators, and is each one's view of the solve. */
record Reformulators(Problem problem, Session session, Account account) implements Reformulator.Context {
    /** The answer of the first that has one. */
    static Reformulation ask(Problem problem, Session session) {
        Ledger ledger = session.ledger();
        for (Definition<Supplier<Reformulator>> plugin :
                session.catalog().reformulators.enabled(session.settings())) {
            if (problem.constraints().isEmpty() || ledger.isStopped()) {
                break;
            }
            Account account = ledger.account(plugin.kind(), plugin.name());
            ledger.enter(account);
            Reformulation outcome = plugin.factory().get().reformulate(new Reformulators(problem, session, account));
            if (outcome != Reformulation.Verdict.UNCHANGED) {
                ledger.leave();
                return outcome;
            }
            ledger.leaveUncounted();
        }
        return Reformulation.Verdict.UNCHANGED;
    }

    @Override
    public Settings settings() {
        return session.settings();
    }

    @Override
    public Effort effort() {
        return session.ledger().effortOf(account);
    }

    @Override
    public Messages messages() {
        return (level, text) -> session.messages().send(level, account.name(), text);
    }

    @Override
    public Subsolver subsolver() {
        return session.subsolvers().apply(new BranchingHistory(0));
    }
}
