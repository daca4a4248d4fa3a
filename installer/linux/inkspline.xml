<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-inkspline">
    <comment>Inkspline document</comment>
    <comment xml:lang="zh_CN">Inkspline 文档</comment>
    <sub-class-of type="application/json"/>
    <icon name="inkspline"/>
    <glob pattern="*.ink"/>
    <magic priority="60">
      <match type="string" offset="0:32" value="&quot;format&quot;: &quot;inkspline&quot;"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-inkspline-knots">
    <comment>Inkspline knot file</comment>
    <comment xml:lang="zh_CN">Inkspline 节点文件</comment>
    <icon name="inkspline"/>
    <glob pattern="*.knots"/>
    <magic priority="60">
      <match type="string" offset="0" value="\xb6K\x9c"/>
    </magic>
  </mime-type>
</mime-info>
