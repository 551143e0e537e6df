<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE profile-spec-jar PUBLIC "-//Sun Microsystems, Inc.//DTD JAIN SLEE Profile Specification 1.1//EN"
    "http://java.sun.com/dtd/slee-profile-spec-jar_1_1.dtd">
<profile-spec-jar>
  <profile-spec profile-read-only="False">
    <profile-spec-name>Book</profile-spec-name>
    <profile-spec-vendor>test</profile-spec-vendor>
    <profile-spec-version>1</profile-spec-version>
    <profile-classes>
      <profile-cmp-interface>
        <profile-cmp-interface-name>org.mayday.container.fixture.BookCmp</profile-cmp-interface-name>
      </profile-cmp-interface>
      <profile-local-interface>
        <profile-local-interface-name>org.mayday.container.fixture.Book</profile-local-interface-name>
      </profile-local-interface>
      <profile-abstract-class>
        <profile-abstract-class-name>org.mayday.container.fixture.BookProfile</profile-abstract-class-name>
      </profile-abstract-class>
    </profile-classes>
  </profile-spec>
</profile-spec-jar>
