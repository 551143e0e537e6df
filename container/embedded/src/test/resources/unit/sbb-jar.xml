<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE sbb-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE SBB 1.1//EN"
    "http://java.sun.com/dtd/slee-sbb-jar_1_1.dtd">
<sbb-jar>
  <sbb>
    <sbb-name>Probe</sbb-name>
    <sbb-vendor>test</sbb-vendor>
    <sbb-version>1</sbb-version>
    <sbb-alias>self</sbb-alias>
    <sbb-classes>
      <sbb-abstract-class reentrant="False">
        <sbb-abstract-class-name>org.mayday.container.fixture.ScriptedSbb</sbb-abstract-class-name>
        <cmp-field>
          <cmp-field-name>count</cmp-field-name>
        </cmp-field>
        <cmp-field><cmp-field-name>value</cmp-field-name></cmp-field>
        <cmp-field>
          <cmp-field-name>friend</cmp-field-name>
        </cmp-field>
        <get-child-relation-method>
          <sbb-alias-ref>self</sbb-alias-ref>
          <get-child-relation-method-name>getChildren</get-child-relation-method-name>
          <default-priority>0</default-priority>
        </get-child-relation-method>
      </sbb-abstract-class>
      <sbb-local-interface>
        <sbb-local-interface-name>org.mayday.container.fixture.ScriptedLocal</sbb-local-interface-name>
      </sbb-local-interface>
    </sbb-classes>
    <event event-direction="Receive" initial-event="True">
      <event-name>Step</event-name>
      <event-type-ref>
        <event-type-name>Step</event-type-name>
        <event-type-vendor>test</event-type-vendor>
        <event-type-version>1</event-type-version>
      </event-type-ref>
      <initial-event-selector-method-name>select</initial-event-selector-method-name>
    </event>
    <event event-direction="Receive">
      <event-name>Timer</event-name>
      <event-type-ref>
        <event-type-name>javax.slee.facilities.TimerEvent</event-type-name>
        <event-type-vendor>javax.slee</event-type-vendor>
        <event-type-version>1.0</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive">
      <event-name>End</event-name>
      <event-type-ref>
        <event-type-name>javax.slee.ActivityEndEvent</event-type-name>
        <event-type-vendor>javax.slee</event-type-vendor>
        <event-type-version>1.0</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive">
      <event-name>Added</event-name>
      <event-type-ref>
        <event-type-name>javax.slee.profile.ProfileAddedEvent</event-type-name>
        <event-type-vendor>javax.slee</event-type-vendor>
        <event-type-version>1.0</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive">
      <event-name>Updated</event-name>
      <event-type-ref>
        <event-type-name>javax.slee.profile.ProfileUpdatedEvent</event-type-name>
        <event-type-vendor>javax.slee</event-type-vendor>
        <event-type-version>1.0</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive">
      <event-name>Removed</event-name>
      <event-type-ref>
        <event-type-name>javax.slee.profile.ProfileRemovedEvent</event-type-name>
        <event-type-vendor>javax.slee</event-type-vendor>
        <event-type-version>1.0</event-type-version>
      </event-type-ref>
    </event>
    <resource-adaptor-type-binding>
      <resource-adaptor-type-ref>
        <resource-adaptor-type-name>Probe</resource-adaptor-type-name>
        <resource-adaptor-type-vendor>test</resource-adaptor-type-vendor>
        <resource-adaptor-type-version>1</resource-adaptor-type-version>
      </resource-adaptor-type-ref>
      <resource-adaptor-entity-binding>
        <resource-adaptor-object-name>slee/resources/probe</resource-adaptor-object-name>
        <resource-adaptor-entity-link>probe</resource-adaptor-entity-link>
      </resource-adaptor-entity-binding>
    </resource-adaptor-type-binding>
  </sbb>
</sbb-jar>
