package org.cinch.flatzinc.syntax;

/** The kinds of word in FlatZinc. */
enum Token {
    NAME("a name"),
    INTEGER("an integer"),
    FLOAT("a number"),
    STRING("a string"),
    RANGE("'..'"),
    ANNOTATION("'::'"),
    COLON("':'"),
    SEMICOLON("';'"),
    COMMA("','"),
    EQUALS("'='"),
    OPEN_PARENTHESIS("'('"),
    CLOSE_PARENTHESIS("')'"),
    OPEN_BRACKET("'['"),
    CLOSE_BRACKET("']'"),
    OPEN_BRACE("'{'"),
    CLOSE_BRACE("'}'"),
    END("the end of the file");

    final String description;

    Token(String description) {
        this.description = description;
    }
}
