package org.rebarbook.cli;

import java.io.PrintWriter;

/** Where a command prints its results, and where it tells of progress and faults. */
record Streams(PrintWriter out, PrintWriter err) {}
