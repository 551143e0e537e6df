package org.mayday.profiles.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a column of a SIM vendor's file can hold. PINs and all else are never read. */
enum SimField implements ListField {
    IMSI("imsi"),
    MSISDN("msisdn"),
    K("k ki key"),
    OPC("opc"),
    OP("op"),
    AMF("amf"),
    SQN("sqn");

    private final String titles;

    SimField(String titles) {
        this.titles = titles;
    }

    @Override
    public List<String> titles() {
        return Arrays.asList(titles.split(" ", -1));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
