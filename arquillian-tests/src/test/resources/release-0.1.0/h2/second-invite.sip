INVITE urn:service:sos SIP/2.0
Via: SIP/2.0/UDP 127.201.1.1:19062;branch=z9hG4bKp8f25e25dd5ca974c.t156etkcemmy30;ret=p8f25e25dd5ca974c.AQMBAAR_yQEDSpwBBH_JAQFKdAAACe97Koa4rk_SJ0xE
Via: SIP/2.0/UDP 127.201.1.3:19100;branch=z9hG4bKee4620425a9c
Record-Route: <sip:p8f25e25dd5ca974c.AQMAAAR_yQEDSpwBBH_JAQFKdAAA-VewQZDdOuBmfQkd@127.201.1.1:19062;lr>
Record-Route: <sip:p8f25e25dd5ca974c.AQMAAAR_yQEDSpwBBH_JAQFKdAAA-VewQZDdOuBmfQkd@127.201.1.1:19060;lr>
Route: <sip:127.201.1.2:19090;transport=udp;lr>
Max-Forwards: 69
From: <sip:+15550000001@ims.mnc001.mcc001.3gppnetwork.org>;tag=second
To: <urn:service:sos>
Call-ID: second-call
CSeq: 1 INVITE
Contact: <sip:127.201.1.3:19100>;+sip.instance="<urn:gsma:imei:35209900-176148-0>"
P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001
Content-Type: application/sdp
Resource-Priority: esnet.1
P-Asserted-Identity: <sip:+15550000001@ims.mnc001.mcc001.3gppnetwork.org>
P-Asserted-Identity: <tel:+15550000001>
Content-Length: 88

v=0
o=- 1 1 IN IP4 127.0.0.1
s=-
c=IN IP4 127.0.0.1
t=0 0
m=audio 49152 RTP/AVP 8
