<?xml version="1.0" encoding="UTF-8"?>
<scenario name="A roamer gets 420, registers without authentication, and calls">
  <send retrans="500"><![CDATA[
    REGISTER sip:ims.mnc070.mcc999.3gppnetwork.org SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch];rport
    Max-Forwards: 70
    From: <sip:999700000000007@ims.mnc070.mcc999.3gppnetwork.org>;tag=sim
    To: <sip:999700000000007@ims.mnc070.mcc999.3gppnetwork.org>
    Call-ID: [call_id]
    CSeq: 1 REGISTER
    Contact: <sip:[local_ip]:[local_port];sos>;+sip.instance="<urn:gsma:imei:35209900-000007-0>"
    Require: sec-agree
    Security-Client: ipsec-3gpp;alg=hmac-sha-1-96;spi-c=1111;spi-s=2222;port-c=6100;port-s=6101
    Content-Length: 0
  ]]></send>
  <recv response="420"/>
  <send retrans="500"><![CDATA[
    REGISTER sip:ims.mnc070.mcc999.3gppnetwork.org SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch];rport
    Max-Forwards: 70
    From: <sip:999700000000007@ims.mnc070.mcc999.3gppnetwork.org>;tag=sim
    To: <sip:999700000000007@ims.mnc070.mcc999.3gppnetwork.org>
    Call-ID: [call_id]
    CSeq: 2 REGISTER
    Contact: <sip:[local_ip]:[local_port];sos>;+sip.instance="<urn:gsma:imei:35209900-000007-0>"
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <send retrans="500"><![CDATA[
    INVITE urn:service:sos SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch];rport
    Max-Forwards: 70
    From: <tel:+15550000007>;tag=caller
    To: <urn:service:sos>
    Call-ID: [call_id]
    CSeq: 3 INVITE
    Contact: <sip:[local_ip]:[local_port];transport=[transport]>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=caller 1 1 IN IP4 [media_ip]
    s=-
    c=IN IP4 [media_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 0
    b=AS:80
  ]]></send>
  <recv response="100"/>
  <recv response="200" rrs="true"/>
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch];rport
    [routes]
    Max-Forwards: 70
    [last_From:]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 3 ACK
    Content-Length: 0
  ]]></send>
  <recv request="BYE"/>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0
  ]]></send>
</scenario>
