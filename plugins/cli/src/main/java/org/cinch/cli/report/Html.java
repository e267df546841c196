package org.cinch.cli.report;

/** The one place where text becomes safe to put into HTML or SVG. */
public final class Html {
    private Html() {}

    /** The text, for use between tags or in a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
