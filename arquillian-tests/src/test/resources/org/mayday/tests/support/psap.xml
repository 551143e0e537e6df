<?xml version="1.0" encoding="UTF-8"?>
<scenario name="A PSAP answers, and hangs up">
  <recv request="INVITE" rrs="true">
    <action>
      <ereg regexp=".*" search_in="hdr" header="From:" assign_to="caller"/>
    </action>
  </recv>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_Record-Route:]
    [last_From:]
    [last_To:];tag=desk
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:desk@[local_ip]:[local_port]>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=desk 1 1 IN IP4 [media_ip]
    s=-
    c=IN IP4 [media_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 0
    b=AS:80
  ]]></send>
  <recv request="ACK"/>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    Max-Forwards: 70
    From: <urn:service:sos>;tag=desk
    To:[$caller]
    Call-ID: [call_id]
    CSeq: 1 BYE
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
</scenario>
