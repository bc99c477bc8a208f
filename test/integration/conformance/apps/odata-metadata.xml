<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="Forest" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <EntityType Name="Tree">
        <Key><PropertyRef Name="id" /></Key>
        <Property Name="id" Type="Edm.Int32" Nullable="false" />
        <Property Name="name" Type="Edm.String" />
        <Property Name="kind" Type="Edm.String" />
        <Property Name="note" Type="Edm.String" />
        <Property Name="height" Type="Edm.Int32" />
        <Property Name="planted" Type="Edm.Date" />
      </EntityType>
      <EntityContainer Name="Container">
        <EntitySet Name="Trees" EntityType="Forest.Tree" />
      </EntityContainer>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
