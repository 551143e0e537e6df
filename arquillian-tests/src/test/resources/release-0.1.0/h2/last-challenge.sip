SIP/2.0 401 Unauthorized
Via: SIP/2.0/UDP 127.201.1.4:19100;branch=z9hG4bKa6c92bc4c826
From: <sip:001010000000002@ims.mnc001.mcc001.3gppnetwork.org>;tag=r
To: <sip:001010000000002@ims.mnc001.mcc001.3gppnetwork.org>;tag=e6016065
Call-ID: register-2
CSeq: 3 REGISTER
WWW-Authenticate: Digest realm="ims.mnc001.mcc001.3gppnetwork.org",nonce="5XHjWt1dUCE+ATtgy/O29sy65HvR5oAAWGTSCtRBy4U=",algorithm=AKAv1-MD5,qop="auth"
Content-Length: 0

