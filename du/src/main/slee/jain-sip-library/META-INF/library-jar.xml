<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE library-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Library 1.1//EN"
    "http://java.sun.com/dtd/slee-library-jar_1_1.dtd">
<library-jar>
  <library>
    <description>
      The SIP events refer to this library. The stack itself is in mayday, because it loads some of our classes by name.
    </description>
    <library-name>jain-sip</library-name>
    <library-vendor>javax.sip</library-vendor>
    <library-version>1.2</library-version>
    <library-ref>
      <library-name>mayday</library-name>
      <library-vendor>org.mayday</library-vendor>
      <library-version>1</library-version>
    </library-ref>
  </library>
</library-jar>
