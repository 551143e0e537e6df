<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE event-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Event 1.1//EN"
    "http://java.sun.com/dtd/slee-event-jar_1_1.dtd">
<event-jar>
  <library-ref>
    <library-name>mayday</library-name>
    <library-vendor>org.mayday</library-vendor>
    <library-version>1</library-version>
  </library-ref>
  <event-definition>
    <event-type-name>org.mayday.media.RelayedSdp</event-type-name>
    <event-type-vendor>org.mayday</event-type-vendor>
    <event-type-version>1</event-type-version>
    <event-class-name>org.mayday.ra.media.type.RelayedSdp</event-class-name>
  </event-definition>
</event-jar>
