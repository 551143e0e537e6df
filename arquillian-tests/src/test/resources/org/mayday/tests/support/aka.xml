<?xml version="1.0" encoding="UTF-8"?>
<scenario name="A handset makes an emergency registration by AKAv1-MD5, and calls">
  <send retrans="500"><![CDATA[
    REGISTER sip:lab.example SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch];rport
    Max-Forwards: 70
    From: <sip:usim@lab.example>;tag=sim
    To: <sip:usim@lab.example>
    Call-ID: [call_id]
    CSeq: 1 REGISTER
    Contact: <sip:[local_ip]:[local_port];sos>;+sip.instance="<urn:gsma:imei:35209900-000007-0>"
    Authorization: Digest username="usim@lab.example",realm="lab.example",nonce="",uri="sip:lab.example",response=""
    Content-Length: 0
  ]]></send>
  <recv response="401" auth="true"/>
  <send retrans="500"><![CDATA[
    REGISTER sip:lab.example SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch];rport
    Max-Forwards: 70
    From: <sip:usim@lab.example>;tag=sim
    To: <sip:usim@lab.example>
    Call-ID: [call_id]
    CSeq: 2 REGISTER
    [authentication username=usim@lab.example aka_K=key-of-16-octets aka_OP=op--of-16-octets aka_AMF=80]
    Contact: <sip:[local_ip]:[local_port];sos>;+sip.instance="<urn:gsma:imei:35209900-000007-0>"
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <send retrans="500"><![CDATA[
    INVITE urn:service:sos SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch];rport
    Max-Forwards: 70
    From: <tel:+15550101>;tag=caller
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
