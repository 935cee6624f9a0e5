package org.phasebench.api;

/** The spelling of task and method ids. */
final class Ids {
    private Ids() {}

    static String checked(String id) {
        boolean sound = !id.isEmpty();
        for (int i = 0; sound && i < id.length(); i++) {
            char c = id.charAt(i);
            boolean inside = i > 0 && i < id.length() - 1;
            sound = c >= 'a' && c <= 'z' || c >= '0' && c <= '9' || inside && (c == '-' || c == '.');
        }
        if (!sound) {
            throw new IllegalArgumentException("The id '" + id + "' must be lower-case letters, digits and hyphens");
        }
        return id;
    }
}
