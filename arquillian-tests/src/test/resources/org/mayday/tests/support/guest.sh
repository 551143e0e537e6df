#!/bin/sh
# The init of a User-Mode Linux guest: a node, a PSAP, and a handset in a network namespace of its own. The folder of
# this script holds the command that runs mayday, and gets each step's results.
export PATH=/usr/sbin:/usr/bin:/sbin:/bin
cd "$(dirname "$0")" || exit
exec >guest.log 2>&1
set -x
mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs dev /dev
mount -t tmpfs run /run
mkdir -p /run/lib
ln -s /usr/lib/uml/modules /run/lib/modules
modprobe -d /run -a ipv6 veth xfrm_user esp4 esp6 authenc hmac cbc echainiv drbg jitterentropy_rng sha512_generic

ip link set lo up
ip netns add ue
ip link add core type veth peer name radio netns ue
ip address add 192.0.2.1/24 dev core
ip address add 2001:db8::1/64 dev core nodad
ip link set core up
ip -n ue address add 192.0.2.2/24 dev radio
ip -n ue address add 2001:db8::2/64 dev radio nodad
ip -n ue link set radio up

start_node() {
  sh mayday run --data data --profiles profiles --set 'pcscf.listen=127.0.0.1:5060 192.0.2.1:5060 [2001:db8::1]:5060' \
    --set admin.token=guest >>node.log 2>&1 &
  node=$!
  until curl -sf http://127.0.0.1:8080/health; do kill -0 $node || finish; sleep 1; done
}

call() {
  name=$1
  shift
  ip netns exec ue sh mayday call --service 112 --no-sound --imsi 001010000000001 --json "$@" >"$name.json" 2>&1
}

finish() {
  sync
  echo o >/proc/sysrq-trigger
  poweroff -f
  exit
}

export MAYDAY_K=465b5ce8b199b49faa5f0a2ee238a6bc MAYDAY_OPC=cd63cb71954a9f4e48a5994e37a02baf
sipp -sf waiting-psap.xml -i 127.0.0.1 -p 5090 -nostdin -trace_msg -message_file psap.log >/dev/null 2>&1 &
dumpcap -q -i core -w - >radio.pcapng &
capture=$!
start_node

call udp --pcscf 192.0.2.1 --security ipsec --register emergency
call tcp6 --pcscf '[2001:db8::1]' --security ipsec-null --register emergency --tcp
kill $capture
wait $capture

# During a call the handset's outbound keys are replaced, so its BYE has a wrong key.
call wrong-key --pcscf 192.0.2.1 --security ipsec --register normal --hold 8 --timeout 8 &
handset=$!
until [ "$(grep -c '^ACK' psap.log)" -ge 3 ]; do kill -0 $handset || finish; sleep 0.2; done
ip -n ue -o xfrm state list src 192.0.2.2 | sed -E 's/.*spi (0x[0-9a-f]+) reqid ([0-9]+).*/\1 \2/' | while read -r spi id; do
  state="src 192.0.2.2 dst 192.0.2.1 proto esp spi $spi"
  ip -n ue xfrm state delete $state
  ip -n ue xfrm state add $state reqid "$id" mode transport replay-oseq 100 \
    auth-trunc 'hmac(sha1)' 0x"$MAYDAY_K"00000000 96 enc 'cbc(aes)' 0x"$MAYDAY_K"
done
wait $handset
ip -s xfrm state >states-after-wrong-key.txt

# A crash, in which one set loses its record.
kill -9 $node
ip -o xfrm state list nokeys >states-before-crash.txt
rm "$(ls data/ipsec/*.set | head -n 1)"
start_node
ip -o xfrm state list nokeys >states-after-crash.txt
call unprotected --pcscf 192.0.2.1
finish
