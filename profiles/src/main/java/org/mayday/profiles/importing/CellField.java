package org.mayday.profiles.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a column of a cell list can hold. */
enum CellField implements ListField {
    RADIO("radio rat technology tech"),
    MCC("mcc"),
    MNC("mnc net"),
    PLMN("plmn"),
    LAC("lac area tac"),
    ECGI("ecgi"),
    NCGI("ncgi"),
    CGI("cgi"),
    ECI("eci"),
    NCI("nci"),
    ENB("enb enbid enodebid enodeb"),
    GNB("gnb gnbid gnodebid gnodeb"),
    GNBBITS("gnbbits gnbidbits gnbidlength gnodebidlength gnodebidbits gnbidlengthbits"),
    CELL("cell cellid ci cid localcellid celllocalid lcid lcrid"),
    LAT("lat latitude"),
    LON("lon longitude lng long");

    private final String titles;

    CellField(String titles) {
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
