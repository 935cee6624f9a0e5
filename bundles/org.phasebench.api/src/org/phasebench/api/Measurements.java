package org.phasebench.api;

import java.net.URL;

/** A table of measurements that ships with a task: a CSV file whose leading comment lines give credit and caveats. */
public record Measurements(String id, URL location) {}
