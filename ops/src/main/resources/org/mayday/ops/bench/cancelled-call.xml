<?xml version="1.0" encoding="UTF-8"?>
<scenario name="A handset gives up while the PSAP rings">
  <send retrans="500"><![CDATA[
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
  <recv response="180"/>
  <send retrans="500"><![CDATA[
    CANCEL urn:service:sos SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=z9hG4bK[pid].[call_number];rport
    Route: <sip:[remote_ip]:[remote_port];lr>
    Max-Forwards: 70
    From: "Anonymous" <sip:anonymous@anonymous.invalid>;tag=caller
    To: <urn:service:sos>
    Call-ID: [call_id]
    CSeq: 1 CANCEL
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <recv response="487"/>
  <send><![CDATA[
    ACK urn:service:sos SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=z9hG4bK[pid].[call_number];rport
    Route: <sip:[remote_ip]:[remote_port];lr>
    Max-Forwards: 70
    From: "Anonymous" <sip:anonymous@anonymous.invalid>;tag=caller
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Content-Length: 0
  ]]></send>
</scenario>
