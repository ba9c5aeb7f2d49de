package dev.indexwright.result;

import dev.indexwright.problem.Problem;
import java.util.List;

/** How each file of a data folder was read, and what is wrong or odd in them. */
public record Inspection(List<FileReading> files, List<Problem> problems) {}
