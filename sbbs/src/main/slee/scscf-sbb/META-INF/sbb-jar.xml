<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE sbb-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE SBB 1.1//EN"
    "http://java.sun.com/dtd/slee-sbb-jar_1_1.dtd">
<sbb-jar>
  <sbb>
    <description>The S-CSCF.</description>
    <sbb-name>scscf</sbb-name>
    <sbb-vendor>org.mayday</sbb-vendor>
    <sbb-version>1</sbb-version>
    <library-ref>
      <library-name>mayday</library-name>
      <library-vendor>org.mayday</library-vendor>
      <library-version>1</library-version>
    </library-ref>
    <sbb-ref>
      <sbb-name>registrar</sbb-name>
      <sbb-vendor>org.mayday</sbb-vendor>
      <sbb-version>1</sbb-version>
      <sbb-alias>registrar</sbb-alias>
    </sbb-ref>
    <sbb-ref>
      <sbb-name>announcer</sbb-name>
      <sbb-vendor>org.mayday</sbb-vendor>
      <sbb-version>1</sbb-version>
      <sbb-alias>announcer</sbb-alias>
    </sbb-ref>
    <sbb-classes>
      <sbb-abstract-class reentrant="True">
        <sbb-abstract-class-name>org.mayday.sbb.scscf.ScscfSbb</sbb-abstract-class-name>
        <cmp-field>
          <cmp-field-name>timer</cmp-field-name>
        </cmp-field>
        <cmp-field>
          <cmp-field-name>call</cmp-field-name>
        </cmp-field>
        <get-child-relation-method>
          <sbb-alias-ref>registrar</sbb-alias-ref>
          <get-child-relation-method-name>getRegistrars</get-child-relation-method-name>
          <default-priority>0</default-priority>
        </get-child-relation-method>
        <get-child-relation-method>
          <sbb-alias-ref>announcer</sbb-alias-ref>
          <get-child-relation-method-name>getAnnouncers</get-child-relation-method-name>
          <default-priority>0</default-priority>
        </get-child-relation-method>
      </sbb-abstract-class>
    </sbb-classes>
    <event event-direction="Receive" initial-event="True">
      <event-name>Invite</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Request.INVITE</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
      <initial-event-selector-method-name>select</initial-event-selector-method-name>
    </event>
    <event event-direction="Receive" initial-event="True">
      <event-name>Register</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Request.REGISTER</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
      <initial-event-selector-method-name>select</initial-event-selector-method-name>
    </event>
    <event event-direction="Receive" initial-event="True">
      <event-name>OtherRequest</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Request.SIP_EXTENSION</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
      <initial-event-selector-method-name>select</initial-event-selector-method-name>
    </event>
    <event event-direction="Receive" initial-event="True">
      <event-name>StatelessMessage</event-name>
      <event-type-ref>
        <event-type-name>org.mayday.sip.StatelessMessage</event-type-name>
        <event-type-vendor>org.mayday</event-type-vendor>
        <event-type-version>1</event-type-version>
      </event-type-ref>
      <initial-event-selector-method-name>select</initial-event-selector-method-name>
    </event>
    <event event-direction="Receive" initial-event="True">
      <event-name>ServiceStarted</event-name>
      <event-type-ref>
        <event-type-name>javax.slee.serviceactivity.ServiceStartedEvent</event-type-name>
        <event-type-vendor>javax.slee</event-type-vendor>
        <event-type-version>1.1</event-type-version>
      </event-type-ref>
      <initial-event-select variable="ActivityContext"/>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>ActivityEnd</event-name>
      <event-type-ref>
        <event-type-name>javax.slee.ActivityEndEvent</event-type-name>
        <event-type-vendor>javax.slee</event-type-vendor>
        <event-type-version>1.0</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="True">
      <event-name>RegistrationTermination</event-name>
      <event-type-ref>
        <event-type-name>org.mayday.cx.RegistrationTermination</event-type-name>
        <event-type-vendor>org.mayday</event-type-vendor>
        <event-type-version>1</event-type-version>
      </event-type-ref>
      <initial-event-select variable="ActivityContext"/>
    </event>
    <event event-direction="Receive" initial-event="True">
      <event-name>PushProfile</event-name>
      <event-type-ref>
        <event-type-name>org.mayday.cx.PushProfile</event-type-name>
        <event-type-vendor>org.mayday</event-type-vendor>
        <event-type-version>1</event-type-version>
      </event-type-ref>
      <initial-event-select variable="ActivityContext"/>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>Cancel</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Request.CANCEL</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>Trying</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Response.TRYING</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>Provisional</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Response.PROVISIONAL</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>Success</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Response.SUCCESS</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>Redirect</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Response.REDIRECT</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>ClientError</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Response.CLIENT_ERROR</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>ServerError</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Response.SERVER_ERROR</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>GlobalFailure</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.message.Response.GLOBAL_FAILURE</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>TransactionTimeout</event-name>
      <event-type-ref>
        <event-type-name>javax.sip.Timeout.TRANSACTION</event-type-name>
        <event-type-vendor>net.java.slee</event-type-vendor>
        <event-type-version>1.2</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>HostLocated</event-name>
      <event-type-ref>
        <event-type-name>org.mayday.sip.HostLocated</event-type-name>
        <event-type-vendor>org.mayday</event-type-vendor>
        <event-type-version>1</event-type-version>
      </event-type-ref>
    </event>
    <event event-direction="Receive" initial-event="False">
      <event-name>Timer</event-name>
      <event-type-ref>
        <event-type-name>javax.slee.facilities.TimerEvent</event-type-name>
        <event-type-vendor>javax.slee</event-type-vendor>
        <event-type-version>1.0</event-type-version>
      </event-type-ref>
    </event>
    <resource-adaptor-type-binding>
      <resource-adaptor-type-ref>
        <resource-adaptor-type-name>sip-node</resource-adaptor-type-name>
        <resource-adaptor-type-vendor>org.mayday</resource-adaptor-type-vendor>
        <resource-adaptor-type-version>1</resource-adaptor-type-version>
      </resource-adaptor-type-ref>
      <activity-context-interface-factory-name>slee/resources/sip/lookups</activity-context-interface-factory-name>
      <resource-adaptor-entity-binding>
        <resource-adaptor-object-name>slee/resources/sip/node</resource-adaptor-object-name>
        <resource-adaptor-entity-link>mayday-sip</resource-adaptor-entity-link>
      </resource-adaptor-entity-binding>
    </resource-adaptor-type-binding>
    <resource-adaptor-type-binding>
      <resource-adaptor-type-ref>
        <resource-adaptor-type-name>config</resource-adaptor-type-name>
        <resource-adaptor-type-vendor>org.mayday</resource-adaptor-type-vendor>
        <resource-adaptor-type-version>1</resource-adaptor-type-version>
      </resource-adaptor-type-ref>
      <resource-adaptor-entity-binding>
        <resource-adaptor-object-name>slee/resources/config/provider</resource-adaptor-object-name>
        <resource-adaptor-entity-link>mayday-config</resource-adaptor-entity-link>
      </resource-adaptor-entity-binding>
    </resource-adaptor-type-binding>
    <resource-adaptor-type-binding>
      <resource-adaptor-type-ref>
        <resource-adaptor-type-name>records</resource-adaptor-type-name>
        <resource-adaptor-type-vendor>org.mayday</resource-adaptor-type-vendor>
        <resource-adaptor-type-version>1</resource-adaptor-type-version>
      </resource-adaptor-type-ref>
      <resource-adaptor-entity-binding>
        <resource-adaptor-object-name>slee/resources/records/provider</resource-adaptor-object-name>
        <resource-adaptor-entity-link>mayday-records</resource-adaptor-entity-link>
      </resource-adaptor-entity-binding>
    </resource-adaptor-type-binding>
    <resource-adaptor-type-binding>
      <resource-adaptor-type-ref>
        <resource-adaptor-type-name>store</resource-adaptor-type-name>
        <resource-adaptor-type-vendor>org.mayday</resource-adaptor-type-vendor>
        <resource-adaptor-type-version>1</resource-adaptor-type-version>
      </resource-adaptor-type-ref>
      <resource-adaptor-entity-binding>
        <resource-adaptor-object-name>slee/resources/store/provider</resource-adaptor-object-name>
        <resource-adaptor-entity-link>mayday-store</resource-adaptor-entity-link>
      </resource-adaptor-entity-binding>
    </resource-adaptor-type-binding>
    <resource-adaptor-type-binding>
      <resource-adaptor-type-ref>
        <resource-adaptor-type-name>JAIN SIP</resource-adaptor-type-name>
        <resource-adaptor-type-vendor>javax.sip</resource-adaptor-type-vendor>
        <resource-adaptor-type-version>1.2</resource-adaptor-type-version>
      </resource-adaptor-type-ref>
      <activity-context-interface-factory-name>slee/resources/sip/transactions</activity-context-interface-factory-name>
    </resource-adaptor-type-binding>
    <resource-adaptor-type-binding>
      <resource-adaptor-type-ref>
        <resource-adaptor-type-name>cx</resource-adaptor-type-name>
        <resource-adaptor-type-vendor>org.mayday</resource-adaptor-type-vendor>
        <resource-adaptor-type-version>1</resource-adaptor-type-version>
      </resource-adaptor-type-ref>
      <resource-adaptor-entity-binding>
        <resource-adaptor-object-name>slee/resources/cx/provider</resource-adaptor-object-name>
        <resource-adaptor-entity-link>mayday-diameter</resource-adaptor-entity-link>
      </resource-adaptor-entity-binding>
    </resource-adaptor-type-binding>
  </sbb>
</sbb-jar>
