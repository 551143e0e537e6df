<?xml version="1.0" encoding="UTF-8"?>
<scenario name="A handset that knows session timers calls, and hangs up unless its variable silent is set">
  <Global variables="silent"/>
  <send retrans="500" start_rtd="ringing"><![CDATA[
    INVITE urn:service:sos SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=z9hG4bK[pid].[call_number];rport
    Route: <sip:[remote_ip]:[remote_port];lr>
    Max-Forwards: 70
    From: "Anonymous" <sip:anonymous@anonymous.invalid>;tag=caller
    To: <urn:service:sos>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Contact: <sip:[local_ip]:[local_port]>;+sip.instance="<urn:gsma:imei:35209900-000001-0>"
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
    Supported: timer
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=caller 1 1 IN IP4 [media_ip]
    s=-
    c=IN IP4 [media_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 0
  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="180" optional="true" rtd="ringing"/>
  <recv response="200" rrs="true"/>
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch];rport
    [routes]
    Max-Forwards: 70
    From: "Anonymous" <sip:anonymous@anonymous.invalid>;tag=caller
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Content-Length: 0
  ]]></send>
  <nop test="silent" next="end"/>
  <pause milliseconds="200"/>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch];rport
    [routes]
    Max-Forwards: 70
    From: "Anonymous" <sip:anonymous@anonymous.invalid>;tag=caller
    [last_To:]
    Call-ID: [call_id]
    CSeq: 2 BYE
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <label id="end"/>
</scenario>
