/** JUnit 5 contract tests for anyone's constraints and handlers. */
module org.cinch.testkit {
    requires transitive org.cinch.core;
    requires transitive org.junit.jupiter.api;

    exports org.cinch.testkit;
}
