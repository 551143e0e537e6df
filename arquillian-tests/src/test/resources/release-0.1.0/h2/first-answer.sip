SIP/2.0 200 OK
Via: SIP/2.0/UDP 127.201.1.3:19100;branch=z9hG4bKb098da0f29eb
Record-Route: <sip:pd952ed27ce30eb20.AQMB_wR_yQECSpIAaeSoiTUPYjnKH6VO@127.201.1.1:19062;lr>
Record-Route: <sip:pd952ed27ce30eb20.AQMB_wR_yQECSpIAaeSoiTUPYjnKH6VO@127.201.1.1:19060;lr>
From: <sip:+15550000001@ims.mnc001.mcc001.3gppnetwork.org>;tag=first
Call-ID: first-call
CSeq: 1 INVITE
To: <urn:service:sos>;tag=psap
Contact: <sip:127.201.1.2:19090>
Content-Type: application/sdp
P-Asserted-Identity: <tel:999>
Content-Length: 88

v=0
o=- 1 1 IN IP4 127.0.0.1
s=-
c=IN IP4 127.0.0.1
t=0 0
m=audio 49152 RTP/AVP 8
