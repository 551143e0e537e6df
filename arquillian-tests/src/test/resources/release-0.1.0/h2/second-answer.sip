SIP/2.0 200 OK
Via: SIP/2.0/UDP 127.201.1.3:19100;branch=z9hG4bKee4620425a9c
Record-Route: <sip:p8f25e25dd5ca974c.AQMB_wR_yQECSpIAVmVm_HITomSfGeiQ@127.201.1.1:19062;lr>
Record-Route: <sip:p8f25e25dd5ca974c.AQMB_wR_yQECSpIAVmVm_HITomSfGeiQ@127.201.1.1:19060;lr>
From: <sip:+15550000001@ims.mnc001.mcc001.3gppnetwork.org>;tag=second
Call-ID: second-call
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
