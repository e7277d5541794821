#!/bin/sh
# Stands in for the agent while fuzzing. It never acts on a prompt, and stays busy if the prompt is "hold".
read -r _
read -r prompt
case $prompt in *'"content": "hold"'*) echo "$LOOP_GATE_TOKEN" >token; read -r _ ;; esac
case $prompt in *'<review-comment '*) cat <<'LINES'
{"type":"assistant","message":{"content":[{"type":"text","text":"<review-comment path='README.md' line='1'>Say what it sells.</review-comment><review-comment path='README.md' line='2'>Add a licence.</review-comment>"}]}}
LINES
esac
cat <<'LINES'
{"type":"system","subtype":"init","session_id":"stand-in","model":"stand-in"}
{"type":"assistant","message":{"content":[{"type":"thinking","thinking":"The README will say."},{"type":"tool_use","id":"call","name":"Read","input":{"file_path":"README.md"}}]}}
{"type":"user","message":{"content":[{"type":"tool_result","tool_use_id":"call","content":"# Shop"}]}}
{"type":"result","result":"Done.","num_turns":1}
LINES
