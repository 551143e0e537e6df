<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE event-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Event 1.1//EN"
    "http://java.sun.com/dtd/slee-event-jar_1_1.dtd">
<event-jar>
  <event-definition>
    <event-type-name>Step</event-type-name>
    <event-type-vendor>test</event-type-vendor>
    <event-type-version>1</event-type-version>
    <event-class-name>org.mayday.container.fixture.ScriptEvent</event-class-name>
  </event-definition>
</event-jar>
